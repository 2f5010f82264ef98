meshdeck_module(coap_transport LINKS base net coap keyring observe traffic PRIVATE_LINKS PkgConfig::libcoap
    OpenSSL::Crypto)
