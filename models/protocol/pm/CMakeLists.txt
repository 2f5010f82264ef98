meshdeck_module(pm_option LINKS base coap)
