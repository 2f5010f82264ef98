meshdeck_module(simulation LINKS base coap csmp exchange observe pm schc settings pm_option)
