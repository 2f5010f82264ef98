meshdeck_module(map LINKS base api api_messages firmware fleet geo monitoring query)
