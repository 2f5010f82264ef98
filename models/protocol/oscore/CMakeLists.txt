meshdeck_module(oscore LINKS base coap PRIVATE_LINKS OpenSSL::Crypto)
