#include "app/cluster/mail_cipher.h"

#include "models/base/handle.h"
#include "models/protocol/oscore/primitives.h"

#include <openssl/evp.h>
#include <openssl/rand.h>

namespace meshdeck::cluster {
namespace {

constexpr std::size_t keyBytes = 32;
constexpr int nonceBytes = 12;
constexpr int tagBytes = 16;

using Key = Handle<EVP_PKEY, EVP_PKEY_free>;
using Cipher = Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free>;

Key privateKeyOf(const Bytes& raw)
{
    return Key(EVP_PKEY_new_raw_private_key(EVP_PKEY_X25519, nullptr, raw.data(), raw.size()));
}

unsigned char* writable(std::string& text)
{
    return reinterpret_cast<unsigned char*>(text.data());
}

} // namespace

MailCipher::MailCipher() : m_privateKey(keyBytes), m_publicKey(keyBytes, '\0')
{
    std::size_t size = keyBytes;
    if (RAND_priv_bytes(m_privateKey.data(), keyBytes) != 1 ||
        EVP_PKEY_get_raw_public_key(privateKeyOf(m_privateKey).get(), writable(m_publicKey), &size) != 1)
        qFatal("OpenSSL makes no X25519 key.");
}

std::optional<Bytes> MailCipher::keyWith(const std::string& peerKey) const
{
    const Key own = privateKeyOf(m_privateKey);
    const Key peer(EVP_PKEY_new_raw_public_key(EVP_PKEY_X25519, nullptr, asBytes(peerKey).data(), peerKey.size()));
    const Handle<EVP_PKEY_CTX, EVP_PKEY_CTX_free> agreement(EVP_PKEY_CTX_new(own.get(), nullptr));
    Bytes secret(keyBytes);
    std::size_t size = secret.size();
    if (!peer || EVP_PKEY_derive_init(agreement.get()) != 1 ||
        EVP_PKEY_derive_set_peer(agreement.get(), peer.get()) != 1 ||
        EVP_PKEY_derive(agreement.get(), secret.data(), &size) != 1)
        return std::nullopt;
    return oscore::hkdf({}, secret, asBytes("meshdeck mail"), keyBytes);
}

/// The nonce, the ciphertext and the tag.
std::optional<std::string> MailCipher::seal(const std::string& peerKey, const std::string& content) const
{
    const std::optional<Bytes> key = keyWith(peerKey);
    std::string sealed(nonceBytes + content.size() + tagBytes, '\0');
    unsigned char* nonce = writable(sealed);
    unsigned char* tag = nonce + nonceBytes + content.size();
    const Cipher cipher(EVP_CIPHER_CTX_new());
    int written = 0;
    if (!key || RAND_bytes(nonce, nonceBytes) != 1 ||
        EVP_EncryptInit_ex(cipher.get(), EVP_aes_256_gcm(), nullptr, key->data(), nonce) != 1 ||
        EVP_EncryptUpdate(cipher.get(), nonce + nonceBytes, &written, asBytes(content).data(),
                          static_cast<int>(content.size())) != 1 ||
        EVP_EncryptFinal_ex(cipher.get(), tag, &written) != 1 ||
        EVP_CIPHER_CTX_ctrl(cipher.get(), EVP_CTRL_GCM_GET_TAG, tagBytes, tag) != 1)
        return std::nullopt;
    return sealed;
}

std::optional<std::string> MailCipher::unseal(const std::string& peerKey, const std::string& sealed) const
{
    const std::optional<Bytes> key = keyWith(peerKey);
    if (!key || sealed.size() < nonceBytes + tagBytes)
        return std::nullopt;
    std::string content(sealed.size() - nonceBytes - tagBytes, '\0');
    const unsigned char* nonce = asBytes(sealed).data();
    Bytes tag = toBytes(asBytes(sealed).last(tagBytes));
    const Cipher cipher(EVP_CIPHER_CTX_new());
    int written = 0;
    if (EVP_DecryptInit_ex(cipher.get(), EVP_aes_256_gcm(), nullptr, key->data(), nonce) != 1 ||
        EVP_DecryptUpdate(cipher.get(), writable(content), &written, nonce + nonceBytes,
                          static_cast<int>(content.size())) != 1 ||
        EVP_CIPHER_CTX_ctrl(cipher.get(), EVP_CTRL_GCM_SET_TAG, tagBytes, tag.data()) != 1 ||
        EVP_DecryptFinal_ex(cipher.get(), writable(content) + content.size(), &written) != 1)
        return std::nullopt;
    return content;
}

} // namespace meshdeck::cluster
