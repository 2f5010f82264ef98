meshdeck_module(jobs LINKS base fleet api_messages csmp)
