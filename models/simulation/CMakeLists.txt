meshdeck_module(simulation LINKS base coap csmp pm)
