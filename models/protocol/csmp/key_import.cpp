#include "models/protocol/csmp/key_import.h"

#include "models/base/handle.h"
#include "models/protocol/csmp/certificates.h"

#include <QStringDecoder>
#include <openssl/decoder.h>
#include <openssl/pem.h>
#include <openssl/pkcs12.h>
#include <openssl/provider.h>

namespace meshdeck::csmp {
namespace {

Result<PrivateKey> plainKeyOf(EVP_PKEY* key)
{
    return PrivateKey::fromPem(pemWrittenBy(
        [key](BIO* bio) { return PEM_write_bio_PrivateKey(bio, key, nullptr, nullptr, 0, nullptr, nullptr); }));
}

Error wrongPassphrase(const std::string& passphrase)
{
    return {passphrase.empty() ? Text::tr("The key has a passphrase. Give it to `key import` with --passphrase-file.")
                               : Text::tr("The passphrase does not open the key.")};
}

void freeCertificates(STACK_OF(X509) * certificates)
{
    sk_X509_pop_free(certificates, X509_free);
}

Result<PrivateKey> keyInPkcs12(PKCS12& container, const std::string& passphrase)
{
    // Java and Windows have long encrypted these files with RC2.
    static const Handle<OSSL_PROVIDER, OSSL_PROVIDER_unload> legacy(OSSL_PROVIDER_try_load(nullptr, "legacy", 1));
    EVP_PKEY* rawKey = nullptr;
    X509* rawCertificate = nullptr;
    STACK_OF(X509)* rawOthers = nullptr;
    if (PKCS12_parse(&container, passphrase.c_str(), &rawKey, &rawCertificate, &rawOthers) != 1)
        return fail(wrongPassphrase(passphrase));
    const Handle<EVP_PKEY, EVP_PKEY_free> key(rawKey);
    const Handle<X509, X509_free> certificate(rawCertificate);
    const Handle<STACK_OF(X509), freeCertificates> others(rawOthers);
    if (!key)
        return fail(Text::tr("This is a public key or a certificate. Signing needs the private key."));
    Result<PrivateKey> imported = plainKeyOf(key.get());
    if (imported && certificate)
        imported->keepCertificate(certificatesIn(
            asBytes(pemWrittenBy([&](BIO* bio) { return PEM_write_bio_X509(bio, certificate.get()); }))));
    return imported;
}

/// Null if it is none.
Handle<EVP_PKEY, EVP_PKEY_free> keyInDer(ByteView file, const std::string& passphrase)
{
    EVP_PKEY* key = nullptr;
    const Handle<OSSL_DECODER_CTX, OSSL_DECODER_CTX_free> decoder(OSSL_DECODER_CTX_new_for_pkey(
        &key, "DER", nullptr, nullptr, OSSL_KEYMGMT_SELECT_PRIVATE_KEY, nullptr, nullptr));
    OSSL_DECODER_CTX_set_passphrase(decoder.get(), asBytes(passphrase).data(), passphrase.size());
    const unsigned char* next = file.data();
    std::size_t left = file.size();
    OSSL_DECODER_from_data(decoder.get(), &next, &left);
    return Handle<EVP_PKEY, EVP_PKEY_free>(key);
}

Result<PrivateKey> keyInPem(const std::string& text, std::string passphrase)
{
    const Handle<BIO, BIO_free> reader(BIO_new_mem_buf(text.data(), static_cast<int>(text.size())));
    const Handle<EVP_PKEY, EVP_PKEY_free> key(
        PEM_read_bio_PrivateKey(reader.get(), nullptr, nullptr, passphrase.data()));
    if (!key)
        return text.find("ENCRYPTED") == std::string::npos ? PrivateKey::fromPem(text)
                                                           : fail(wrongPassphrase(passphrase));
    Result<PrivateKey> imported = plainKeyOf(key.get());
    if (imported)
        imported->keepCertificate(certificatesIn(asBytes(text)));
    return imported;
}

} // namespace

Result<PrivateKey> importKey(ByteView file, const std::string& passphrase)
{
    if (file.size() > maxKeyFileSize)
        return fail(ErrorCode::Limit, Text::tr("A file with a key has at most %1 KiB.").arg(maxKeyFileSize >> 10));
    // An editor on Windows may have saved it with a byte-order mark, or as UTF-16.
    const QByteArrayView content(file.data(), std::ssize(file));
    QStringDecoder decode(QStringDecoder::encodingForData(content).value_or(QStringDecoder::Utf8));
    if (const QString text = decode(content); text.contains("-----BEGIN "))
        return keyInPem(text.toStdString(), passphrase);

    const unsigned char* next = file.data();
    if (const Handle<PKCS12, PKCS12_free> container{d2i_PKCS12(nullptr, &next, std::ssize(file))})
        return keyInPkcs12(*container, passphrase);
    if (!certificatesIn(file).empty())
        return fail(Text::tr("This is a public key or a certificate. Signing needs the private key."));
    next = file.data();
    const Handle<X509_SIG, X509_SIG_free> encrypted(d2i_X509_SIG(nullptr, &next, std::ssize(file)));
    if (const auto key = file.empty() ? nullptr : keyInDer(file, passphrase))
        return plainKeyOf(key.get());
    if (encrypted)
        return fail(wrongPassphrase(passphrase));
    if (asText(file).starts_with("\xFE\xED\xFE\xED"))
        return fail(
            Text::tr("This is a Java keystore. Convert it with: keytool -importkeystore -deststoretype PKCS12"));
    return fail(Text::tr("There is no private key in PEM, DER or PKCS#12 form."));
}

} // namespace meshdeck::csmp
