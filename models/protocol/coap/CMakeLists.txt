meshdeck_module(coap LINKS base)
