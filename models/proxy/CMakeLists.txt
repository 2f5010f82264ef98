meshdeck_module(proxy LINKS base coap pm)
