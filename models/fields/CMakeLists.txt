meshdeck_module(fields LINKS base api_messages csmp fleet)
