meshdeck_module(events LINKS base api)
