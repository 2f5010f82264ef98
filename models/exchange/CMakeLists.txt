meshdeck_module(exchange LINKS base coap keyring pm oscore)
