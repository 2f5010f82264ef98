meshdeck_module(keyring LINKS base oscore api_messages coap PRIVATE_LINKS OpenSSL::Crypto)
