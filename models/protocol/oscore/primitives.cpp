#include "models/protocol/oscore/primitives.h"

#include "models/base/handle.h"

#include <openssl/evp.h>
#include <openssl/kdf.h>

namespace meshdeck::oscore {

namespace {

int lengthOf(ByteView bytes)
{
    return static_cast<int>(bytes.size());
}

/// CCM wants the length first, then the associated data, and then all of the text in one call.
bool runCcm(bool encrypts, ByteView key, ByteView nonce, ByteView associated, ByteView input, std::uint8_t* output,
            std::uint8_t* tag)
{
    const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> owned(EVP_CIPHER_CTX_new());
    EVP_CIPHER_CTX* cipher = owned.get();
    int written = 0;
    return EVP_CipherInit_ex(cipher, EVP_aes_128_ccm(), nullptr, nullptr, nullptr, encrypts ? 1 : 0) == 1 &&
           EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_AEAD_SET_IVLEN, nonceSize, nullptr) == 1 &&
           EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_AEAD_SET_TAG, tagSize, encrypts ? nullptr : tag) == 1 &&
           EVP_CipherInit_ex(cipher, nullptr, nullptr, key.data(), nonce.data(), -1) == 1 &&
           EVP_CipherUpdate(cipher, nullptr, &written, nullptr, lengthOf(input)) == 1 &&
           EVP_CipherUpdate(cipher, nullptr, &written, associated.data(), lengthOf(associated)) == 1 &&
           EVP_CipherUpdate(cipher, output, &written, input.data(), lengthOf(input)) == 1 &&
           (!encrypts || (EVP_CipherFinal_ex(cipher, output, &written) == 1 &&
                          EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_AEAD_GET_TAG, tagSize, tag) == 1));
}

} // namespace

Bytes hkdf(ByteView salt, ByteView secret, ByteView info, std::size_t size)
{
    const Handle<EVP_PKEY_CTX, EVP_PKEY_CTX_free> context(EVP_PKEY_CTX_new_id(EVP_PKEY_HKDF, nullptr));
    Bytes derived(size);
    if (EVP_PKEY_derive_init(context.get()) != 1 || EVP_PKEY_CTX_set_hkdf_md(context.get(), EVP_sha256()) != 1 ||
        (!salt.empty() && EVP_PKEY_CTX_set1_hkdf_salt(context.get(), salt.data(), lengthOf(salt)) != 1) ||
        EVP_PKEY_CTX_set1_hkdf_key(context.get(), secret.data(), lengthOf(secret)) != 1 ||
        EVP_PKEY_CTX_add1_hkdf_info(context.get(), info.data(), lengthOf(info)) != 1 ||
        EVP_PKEY_derive(context.get(), derived.data(), &size) != 1)
        qFatal("OpenSSL: HKDF failed");
    return derived;
}

Bytes seal(ByteView key, ByteView nonce, ByteView associated, ByteView plaintext)
{
    Bytes sealed(plaintext.size() + tagSize);
    if (!runCcm(true, key, nonce, associated, plaintext, sealed.data(), &sealed[plaintext.size()]))
        qFatal("OpenSSL: AES-CCM failed");
    return sealed;
}

std::optional<Bytes> unseal(ByteView key, ByteView nonce, ByteView associated, ByteView sealed)
{
    if (sealed.size() <= tagSize || sealed.size() > maxPlaintextSize + tagSize)
        return std::nullopt;
    Bytes plaintext(sealed.size() - tagSize);
    Bytes tag = toBytes(sealed.last(tagSize));
    if (!runCcm(false, key, nonce, associated, sealed.first(plaintext.size()), plaintext.data(), tag.data()))
        return std::nullopt;
    return plaintext;
}

} // namespace meshdeck::oscore
