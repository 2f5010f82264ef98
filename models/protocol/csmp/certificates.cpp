#include "models/protocol/csmp/certificates.h"

#include "models/base/handle.h"

#include <QStringList>
#include <openssl/pem.h>
#include <openssl/x509.h>

namespace meshdeck::csmp {
namespace {

using OwnedKey = Handle<EVP_PKEY, EVP_PKEY_free>;
using OwnedName = Handle<X509_NAME, X509_NAME_free>;
using OwnedCertificate = Handle<X509, X509_free>;

/// For one of OpenSSL's i2d functions.
template <typename Object, typename Encode>
Bytes derBy(Encode encode, Object* object)
{
    Bytes der(static_cast<std::size_t>(std::max(encode(object, nullptr), 0)));
    unsigned char* next = der.data();
    encode(object, &next);
    return der;
}

Bytes derElement(std::uint8_t tag, ByteView content)
{
    Bytes element{tag};
    if (content.size() >= 0x80)
        element.push_back(content.size() > 0xFF ? 0x82 : 0x81);
    appendBigEndian(element, content.size(), content.size() > 0xFF ? 2 : 1);
    append(element, content);
    return element;
}

Result<OwnedName> subjectNamed(const QString& subject)
{
    constexpr qsizetype longest = 500;
    OwnedName name(X509_NAME_new());
    for (const QString& part : subject.contains('=') ? subject.split(',') : QStringList{"CN=" + subject}) {
        const QByteArray type = part.section('=', 0, 0).trimmed().toUtf8();
        const QByteArray value = part.section('=', 1).trimmed().toUtf8();
        if (subject.size() > longest || value.isEmpty() ||
            X509_NAME_add_entry_by_txt(name.get(), type.constData(), MBSTRING_UTF8,
                                       reinterpret_cast<const unsigned char*>(value.constData()), -1, -1, 0) != 1)
            return fail(
                Text::tr("A subject is a name of up to 64 characters, or a list such as “CN=Meter NMS,O=City Power”."));
    }
    return name;
}

} // namespace

Result<Bytes> draftOf(Document kind, const PublicKey& key, const QString& subject, Instant now)
{
    const auto name = subjectNamed(subject);
    if (!name)
        return fail(name);
    const std::string pem = key.pem();
    const Handle<BIO, BIO_free> reader(BIO_new_mem_buf(pem.data(), static_cast<int>(pem.size())));
    const OwnedKey subjectKey(PEM_read_bio_PUBKEY(reader.get(), nullptr, nullptr, nullptr));

    if (kind == Document::SigningRequest) {
        const Handle<X509_REQ, X509_REQ_free> request(X509_REQ_new());
        X509_REQ_set_version(request.get(), X509_REQ_VERSION_1);
        X509_REQ_set_subject_name(request.get(), name->get());
        X509_REQ_set_pubkey(request.get(), subjectKey.get());
        return derBy(i2d_re_X509_REQ_tbs, request.get());
    }
    const OwnedCertificate certificate(X509_new());
    X509* made = certificate.get();
    std::time_t seconds = unixSeconds(now);
    X509_set_version(made, X509_VERSION_3);
    ASN1_INTEGER_set_uint64(X509_get_serialNumber(made), (secureRandom() >> 1) | 1);
    X509_time_adj_ex(X509_getm_notBefore(made), -1, 0, &seconds);
    X509_time_adj_ex(X509_getm_notAfter(made), 30 * 365, 0, &seconds);
    X509_set_subject_name(made, name->get());
    X509_set_issuer_name(made, name->get());
    X509_set_pubkey(made, subjectKey.get());
    // OpenSSL only names the algorithm while it signs. This signature is dropped.
    X509_sign(made, OwnedKey(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256")).get(), EVP_sha256());
    return derBy(i2d_re_X509_tbs, made);
}

Bytes signedDocument(ByteView draft, ByteView ecdsa)
{
    const Bytes ecdsaWithSha256{0x30, 0x0A, 0x06, 0x08, 0x2A, 0x86, 0x48, 0xCE, 0x3D, 0x04, 0x03, 0x02};
    Bytes bits{0};
    append(bits, ecdsa);
    Bytes parts = toBytes(draft);
    append(parts, ecdsaWithSha256);
    append(parts, derElement(0x03, bits));
    return derElement(0x30, parts);
}

std::string pemOf(Document kind, ByteView der)
{
    const char* label = kind == Document::Certificate ? PEM_STRING_X509 : PEM_STRING_X509_REQ;
    return pemWrittenBy(
        [&](BIO* bio) { return PEM_write_bio(bio, label, "", der.data(), std::ssize(der)) > 0 ? 1 : 0; });
}

std::vector<Bytes> certificatesIn(ByteView file)
{
    if (file.empty())
        return {};
    const unsigned char* next = file.data();
    if (const OwnedCertificate only{d2i_X509(nullptr, &next, std::ssize(file))})
        return {derBy(i2d_X509, only.get())};
    std::vector<Bytes> found;
    const Handle<BIO, BIO_free> reader(BIO_new_mem_buf(file.data(), static_cast<int>(file.size())));
    const auto noPrompt = [](char*, int, int, void*) { return -1; };
    while (const OwnedCertificate certificate{PEM_read_bio_X509(reader.get(), nullptr, noPrompt, nullptr)})
        found.push_back(derBy(i2d_X509, certificate.get()));
    return found;
}

} // namespace meshdeck::csmp
