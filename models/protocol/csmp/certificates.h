#pragma once

#include "models/base/time.h"
#include "models/protocol/csmp/keys.h"

/// X.509 for the signing key. A document is made in two steps, so that a token can sign it in between.
namespace meshdeck::csmp {

/// What SignatureSettings has room for.
constexpr std::size_t maxCertificateOfDevice = 512;

enum class Document { Certificate, SigningRequest };

/// What is to be signed of a self-signed certificate for 30 years, or of a signing request (PKCS #10). The subject is
/// a common name, or a list such as `CN=Meter NMS,O=City Power`.
[[nodiscard]] Result<Bytes> draftOf(Document kind, const PublicKey& key, const QString& subject, Instant now);
/// The whole document in DER, from that and its ECDSA-Sig-Value.
[[nodiscard]] Bytes signedDocument(ByteView draft, ByteView ecdsa);
[[nodiscard]] std::string pemOf(Document kind, ByteView der);

/// Each certificate of a PEM file, or the one of a DER file, in DER.
[[nodiscard]] std::vector<Bytes> certificatesIn(ByteView file);

} // namespace meshdeck::csmp
