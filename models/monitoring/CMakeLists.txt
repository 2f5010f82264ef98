meshdeck_module(monitoring LINKS base fleet api_messages api csmp events history query)
