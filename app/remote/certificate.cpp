#include "app/remote/certificate.h"

#include "models/base/files.h"
#include "models/base/handle.h"
#include "models/protocol/csmp/keys.h"
#include <QFile>
#include <QRandomGenerator>
#include <QSslKey>
#include <QSysInfo>
#include <QUrl>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

namespace meshdeck::remote {
namespace {

using KeyHandle = Handle<EVP_PKEY, EVP_PKEY_free>;
using CertificateHandle = Handle<X509, X509_free>;

/// For HTTP clients, which check the host's name.
void addHostNames(X509* certificate)
{
    const QByteArray host = QUrl::toAce(QSysInfo::machineHostName());
    const QByteArray names = "DNS:localhost,IP:127.0.0.1,IP:::1" + (host.isEmpty() ? QByteArray() : ",DNS:" + host);
    const Handle<X509_EXTENSION, X509_EXTENSION_free> extension(
        X509V3_EXT_conf_nid(nullptr, nullptr, NID_subject_alt_name, names.constData()));
    if (extension)
        X509_add_ext(certificate, extension.get(), -1);
}

/// Consoles know it by its digest, so its subject and dates say nothing.
Result<> makeSelfSigned(const QString& certificateFile, const QString& keyFile)
{
    const KeyHandle key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"));
    const CertificateHandle certificate(X509_new());
    X509* made = certificate.get();
    X509_set_version(made, X509_VERSION_3);
    ASN1_INTEGER_set_uint64(X509_get_serialNumber(made), QRandomGenerator::system()->generate64() >> 1);
    X509_time_adj_ex(X509_getm_notBefore(made), -1, 0, nullptr);
    X509_time_adj_ex(X509_getm_notAfter(made), 30 * 365, 0, nullptr);
    X509_NAME_add_entry_by_txt(X509_get_subject_name(made), "CN", MBSTRING_ASC,
                               reinterpret_cast<const unsigned char*>("Meshdeck"), -1, -1, 0);
    X509_set_issuer_name(made, X509_get_subject_name(made));
    addHostNames(made);
    if (X509_set_pubkey(made, key.get()) != 1 || X509_sign(made, key.get(), EVP_sha256()) == 0)
        return fail(ErrorCode::Unavailable, Text::tr("No certificate could be made."));

    const std::string keyPem = csmp::pemWrittenBy(
        [&](BIO* bio) { return PEM_write_bio_PrivateKey(bio, key.get(), nullptr, nullptr, 0, nullptr, nullptr); });
    return writeWholeFile(keyFile, QByteArray::fromStdString(keyPem), Readers::OnlyOwner).and_then([&] {
        return writeWholeFile(certificateFile, QByteArray::fromStdString(csmp::pemWrittenBy(
                                                   [&](BIO* bio) { return PEM_write_bio_X509(bio, made); })));
    });
}

bool belongTogether(const QSslCertificate& certificate, const QSslKey& key)
{
    return !key.isNull() &&
           X509_check_private_key(static_cast<X509*>(certificate.handle()),
                                  KeyHandle([&] {
                                      const QByteArray pem = key.toPem();
                                      const Handle<BIO, BIO_free> bio(
                                          BIO_new_mem_buf(pem.constData(), static_cast<int>(pem.size())));
                                      return PEM_read_bio_PrivateKey(bio.get(), nullptr, nullptr, nullptr);
                                  }())
                                      .get()) == 1;
}

} // namespace

Result<QSslConfiguration> loadOrMakeIdentity(const QString& certificateFile, const QString& keyFile)
{
    constexpr qint64 maxSize = 256 << 10;
    const bool isNew = !QFile::exists(certificateFile) && !QFile::exists(keyFile);
    const auto chainPem = (isNew ? makeSelfSigned(certificateFile, keyFile) : Result<>()).and_then([&] {
        return readWholeFile(certificateFile, maxSize);
    });
    const auto keyPem = readWholeFile(keyFile, maxSize);
    if (!chainPem || !keyPem)
        return fail(chainPem ? keyPem : chainPem);

    const QList<QSslCertificate> chain = QSslCertificate::fromData(*chainPem);
    if (chain.isEmpty())
        return fail(Text::tr("%1 holds no certificate in PEM form.").arg(certificateFile));
    const QSslKey key(*keyPem, chain.front().publicKey().algorithm());
    if (!belongTogether(chain.front(), key))
        return fail(
            Text::tr("%1 is not the key of that certificate: an RSA or EC key in PEM form, without a passphrase.")
                .arg(keyFile));

    QSslConfiguration identity;
    identity.setProtocol(QSsl::TlsV1_3OrLater);
    identity.setPeerVerifyMode(QSslSocket::VerifyNone);
    identity.setLocalCertificateChain(chain);
    identity.setPrivateKey(key);
    return identity;
}

QString pinOf(const QSslCertificate& certificate)
{
    return QString::fromLatin1(certificate.digest(QCryptographicHash::Sha256).toHex());
}

} // namespace meshdeck::remote
