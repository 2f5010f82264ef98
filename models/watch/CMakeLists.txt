meshdeck_module(watch LINKS base fleet api_messages api csmp events)
