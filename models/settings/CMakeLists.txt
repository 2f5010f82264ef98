meshdeck_module(settings LINKS base coap)
