meshdeck_module(hsm LINKS base coap csmp net PRIVATE_LINKS PkgConfig::p11kit OpenSSL::Crypto)
