meshdeck_module(query LINKS base fleet api_messages)
