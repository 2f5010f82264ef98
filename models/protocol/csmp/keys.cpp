#include "models/protocol/csmp/keys.h"

#include "models/base/handle.h"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/evp.h>
#include <openssl/pem.h>
#include <openssl/rand.h>

#include "models/protocol/csmp/certificates.h"
#include <algorithm>

namespace meshdeck::csmp {
namespace {

using Bio = Handle<BIO, BIO_free>;
using SharedKey = std::shared_ptr<EVP_PKEY>;

/// Begins the first line of the file of a key that is in a token.
constexpr std::string_view tokenHeading = "Token: ";

/// For calls that fail only when memory or entropy has run out.
void require(bool succeeded, const char* call)
{
    if (!succeeded)
        qFatal("OpenSSL: %s failed", call);
}

Bio readerOf(std::string_view text)
{
    return Bio(BIO_new_mem_buf(text.empty() ? "" : text.data(), static_cast<int>(text.size())));
}

/// Stops OpenSSL from asking for a passphrase on the terminal.
int noPassphrase(char* /*buffer*/, int /*size*/, int /*writing*/, void* /*context*/)
{
    return -1;
}

Result<SharedKey> adoptP256(EVP_PKEY* raw)
{
    SharedKey key(raw, EVP_PKEY_free);
    std::array<char, 64> group{};
    if (EVP_PKEY_get_group_name(raw, group.data(), group.size(), nullptr) != 1 ||
        std::string_view(group.data()) != "prime256v1")
        return fail(Text::tr("The key is not an elliptic-curve key on P-256, which CSMP requires."));
    EVP_PKEY_set_utf8_string_param(raw, OSSL_PKEY_PARAM_EC_POINT_CONVERSION_FORMAT, "uncompressed");
    return key;
}

} // namespace

std::string pemWrittenBy(const std::function<int(BIO*)>& write)
{
    const Bio bio(BIO_new(BIO_s_mem()));
    require(write(bio.get()) == 1, "PEM_write");
    std::string text(BIO_ctrl_pending(bio.get()), '\0');
    BIO_read(bio.get(), text.data(), static_cast<int>(text.size()));
    return text;
}

Result<PublicKey> PublicKey::fromPem(std::string_view pem)
{
    EVP_PKEY* key = PEM_read_bio_PUBKEY(readerOf(pem).get(), nullptr, noPassphrase, nullptr);
    if (!key)
        return fail(Text::tr("There is no public key in PEM form."));
    return adoptP256(key).map([](const SharedKey& adopted) { return PublicKey(adopted); });
}

Result<PublicKey> PublicKey::fromCertificate(ByteView certificate)
{
    const unsigned char* next = certificate.data();
    const Handle<X509, X509_free> parsed(d2i_X509(nullptr, &next, std::ssize(certificate)));
    EVP_PKEY* key = parsed ? X509_get_pubkey(parsed.get()) : nullptr;
    if (!key)
        return fail(Text::tr("There is no X.509 certificate."));
    return adoptP256(key).map([](const SharedKey& adopted) { return PublicKey(adopted); });
}

Result<PublicKey> PublicKey::fromPoint(ByteView point)
{
    const SharedKey key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
    const SharedKey onCurve(EVP_PKEY_new(), EVP_PKEY_free);
    if (EVP_PKEY_copy_parameters(onCurve.get(), key.get()) != 1 ||
        EVP_PKEY_set1_encoded_public_key(onCurve.get(), point.data(), point.size()) != 1)
        return fail(Text::tr("The key is not an elliptic-curve key on P-256, which CSMP requires."));
    return PublicKey(onCurve);
}

std::string PublicKey::pem() const
{
    return pemWrittenBy([this](BIO* bio) { return PEM_write_bio_PUBKEY(bio, m_key.get()); });
}

Bytes PublicKey::point() const
{
    Bytes point(65);
    std::size_t size = 0;
    require(EVP_PKEY_get_octet_string_param(m_key.get(), OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY, point.data(), point.size(),
                                            &size) == 1,
            "EVP_PKEY_get_octet_string_param");
    return point;
}

QString PublicKey::cArray() const
{
    const Bytes bytes = point();
    QString text = "static const unsigned char nms_public_key[65] = {";
    for (std::size_t i = 0; i < bytes.size(); ++i)
        text += (i % 11 == 0 ? "\n    0x" : " 0x") + toHex({&bytes[i], 1}) + ',';
    return text + "\n};\n";
}

bool PublicKey::suitsCiscoAgent() const
{
    return std::ranges::count(point(), 0) == 0;
}

bool PublicKey::verifies(ByteView data, ByteView signature) const
{
    const Handle<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
    return EVP_DigestVerifyInit(context.get(), nullptr, EVP_sha256(), nullptr, m_key.get()) == 1 &&
           EVP_DigestVerify(context.get(), signature.data(), signature.size(), data.data(), data.size()) == 1;
}

/// Made once: setting them up costs a good part of a signature.
struct PrivateKey::Contexts {
    Handle<EVP_PKEY_CTX, EVP_PKEY_CTX_free> signing;
    Handle<EVP_MD, EVP_MD_free> sha256;
};

PrivateKey::PrivateKey(const SharedKey& key, std::string tokenUri) : m_public(key), m_tokenUri(std::move(tokenUri))
{
    if (isInToken())
        return;
    m_contexts = std::make_shared<Contexts>();
    m_contexts->signing.reset(EVP_PKEY_CTX_new(key.get(), nullptr));
    m_contexts->sha256.reset(EVP_MD_fetch(nullptr, "SHA256", nullptr));
    require(EVP_PKEY_sign_init(m_contexts->signing.get()) == 1, "EVP_PKEY_sign_init");
}

PrivateKey PrivateKey::generate()
{
    for (;;) {
        const SharedKey generated(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
        require(generated != nullptr, "EVP_PKEY_Q_keygen");
        if (PublicKey(generated).suitsCiscoAgent())
            return PrivateKey(generated);
    }
}

PrivateKey PrivateKey::inToken(const std::string& uri, const PublicKey& key)
{
    return PrivateKey(key.m_key, uri);
}

PrivateKey PrivateKey::clone() const
{
    PrivateKey copy(m_public.m_key, m_tokenUri);
    copy.m_certificate = m_certificate;
    return copy;
}

Result<PrivateKey> PrivateKey::fromPem(std::string_view pem)
{
    Result<PrivateKey> key = fail(Text::tr("There is no private key in PEM form."));
    if (pem.starts_with(tokenHeading)) {
        const std::string uri(pem.substr(0, pem.find_first_of("\r\n")).substr(tokenHeading.size()));
        if (!uri.empty())
            key = PublicKey::fromPem(pem).map([&](const PublicKey& known) { return inToken(uri, known); });
    } else if (EVP_PKEY* plain = PEM_read_bio_PrivateKey(readerOf(pem).get(), nullptr, noPassphrase, nullptr)) {
        key = adoptP256(plain).map([](const SharedKey& adopted) { return PrivateKey(adopted); });
    } else if (pem.find("ENCRYPTED") != std::string_view::npos) {
        key = fail(Text::tr("The key has a passphrase. Give it to `key import` with --passphrase-file."));
    } else if (pem.find("PUBLIC KEY") != std::string_view::npos || pem.find("CERTIFICATE") != std::string_view::npos) {
        key = fail(Text::tr("This is a public key or a certificate. Signing needs the private key."));
    }
    if (key)
        key->keepCertificate(certificatesIn(asBytes(pem)));
    return key;
}

std::string PrivateKey::pem() const
{
    const auto writeKey = [this](BIO* bio) {
        return PEM_write_bio_PrivateKey(bio, m_public.m_key.get(), nullptr, nullptr, 0, nullptr, nullptr);
    };
    const std::string key =
        isInToken() ? std::string(tokenHeading) + m_tokenUri + '\n' + m_public.pem() : pemWrittenBy(writeKey);
    return m_certificate.empty() ? key : key + pemOf(Document::Certificate, m_certificate);
}

bool PrivateKey::keepCertificate(const std::vector<Bytes>& candidates)
{
    const auto own = std::ranges::find_if(candidates, [this](const Bytes& candidate) {
        const auto key = PublicKey::fromCertificate(candidate);
        return key && key->point() == m_public.point();
    });
    if (own != candidates.end())
        m_certificate = *own;
    return own != candidates.end();
}

Bytes PrivateKey::sign(ByteView data) const
{
    require(!isInToken(), "signing without the private key");
    std::array<std::uint8_t, 32> digest{};
    Bytes signature(72);
    std::size_t size = signature.size();
    require(EVP_Digest(data.data(), data.size(), digest.data(), nullptr, m_contexts->sha256.get(), nullptr) == 1 &&
                EVP_PKEY_sign(m_contexts->signing.get(), signature.data(), &size, digest.data(), digest.size()) == 1,
            "EVP_PKEY_sign");
    signature.resize(size);
    return signature;
}

std::uint64_t secureRandom()
{
    // Drawn in bulk: a call costs far more than its bytes.
    thread_local std::array<std::uint8_t, 1024> pool{};
    thread_local std::size_t used = pool.size();
    if (used == pool.size()) {
        require(RAND_bytes(pool.data(), pool.size()) == 1, "RAND_bytes");
        used = 0;
    }
    return readBigEndian(ByteView(pool).subspan(std::exchange(used, used + 8), 8));
}

} // namespace meshdeck::csmp
