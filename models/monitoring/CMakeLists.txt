meshdeck_module(monitoring LINKS base geo fleet api_messages api csmp events history query)
