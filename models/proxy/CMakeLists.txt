meshdeck_module(proxy LINKS base coap observe pm keyring settings)
