meshdeck_module(query LINKS base geo fleet api_messages)
