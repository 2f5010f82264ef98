meshdeck_module(coap_transport LINKS net coap keyring PRIVATE_LINKS PkgConfig::libcoap OpenSSL::Crypto)
