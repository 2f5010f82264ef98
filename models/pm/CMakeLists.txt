meshdeck_module(pm LINKS base coap oscore capture keyring watch api_messages)
