meshdeck_module(settings LINKS base coap pm_option)
