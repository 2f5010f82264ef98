meshdeck_module(geo LINKS base api_messages)
