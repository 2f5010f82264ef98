meshdeck_module(history LINKS base)
