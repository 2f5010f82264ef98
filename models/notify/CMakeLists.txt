meshdeck_module(notify LINKS base api)
