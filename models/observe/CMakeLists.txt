meshdeck_module(observe LINKS base coap exchange keyring api_messages oscore pm settings)
