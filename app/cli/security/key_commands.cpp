#include "app/cli/configuration/configuration.h"
#include "app/cli/framework/command.h"
#include "app/cli/security/security.h"
#include "models/api/service.pb.h"
#include "models/base/bytes.h"
#include "models/protocol/csmp/key_import.h"
#include <QStringDecoder>

namespace meshdeck::cli {
namespace {

struct ExportKeyArguments {
    std::string format;
    std::string subject;
    bool isNext = false;
};

struct ImportKeyArguments {
    std::string file;
    std::string passphraseFile;
    bool replace = false;
};

struct CertificateArguments {
    std::string file;
    bool isNext = false;
};

/// For ImportKey and PrepareKey.
template <typename Request>
Result<Request> requestWithKey(const ImportKeyArguments& arguments)
{
    Request request;
    if (!arguments.passphraseFile.empty()) {
        const auto content = readFile(arguments.passphraseFile, 4096);
        if (!content)
            return fail(content);
        const QByteArrayView bytes(*content);
        QStringDecoder decode(QStringDecoder::encodingForData(bytes).value_or(QStringDecoder::Utf8));
        const std::string text = QString(decode(bytes)).toStdString();
        request.set_passphrase(text.substr(0, text.find_first_of("\r\n")));
    }
    if (arguments.file.starts_with("pkcs11:")) {
        request.set_token_uri(toText(arguments.file).toStdString());
    } else if (!arguments.file.empty()) {
        const auto file = readFile(arguments.file, csmp::maxKeyFileSize);
        if (!file)
            return fail(file);
        request.set_pem(*file);
    }
    return request;
}

CLI::Option* addKeyOptions(CLI::App& command, ImportKeyArguments& arguments)
{
    command
        .add_option("--passphrase-file", arguments.passphraseFile,
                    help(Text::tr("Its first line is the key's passphrase, or the token's PIN")))
        ->type_name("FILE");
    return command.add_option("file", arguments.file,
                              help(Text::tr("The private key as PEM, DER or PKCS#12; or a pkcs11: URI")));
}

void printDocument(const Invocation& invocation, const std::string& pem)
{
    if (invocation.json)
        printJson(QJsonObject{{"pem", toText(pem)}});
    else
        printRaw(pem);
}

Result<> certify(Invocation& invocation, const api::CertifyKey& request)
{
    return invocation.call(request).map([&](const auto& reply) { printDocument(invocation, reply.pem()); });
}

Result<> exportDocument(Invocation& invocation, const ExportKeyArguments& arguments, const api::SigningKey& key)
{
    api::CertifyKey request;
    request.set_next(arguments.isNext);
    if (arguments.format == "csr") {
        request.set_signing_request(arguments.subject);
        return certify(invocation, request);
    }
    if (!key.has_certificate()) {
        request.set_self_signed(arguments.subject);
        return certify(invocation, request);
    }
    printDocument(invocation, key.certificate());
    if (!arguments.subject.empty())
        printNote(Text::tr("The key has this certificate already, so the subject is not used."));
    return {};
}

Result<> keepCertificate(Invocation& invocation, const CertificateArguments& arguments)
{
    return readFile(arguments.file, csmp::maxKeyFileSize).and_then([&](const std::string& file) {
        api::CertifyKey request;
        request.set_next(arguments.isNext);
        request.set_certificate(file);
        return certify(invocation, request);
    });
}

void printKey(const Invocation& invocation, const api::SigningKey& key, const std::string& format)
{
    if (invocation.json)
        printJson(messageToJson(key));
    else if (format == "hex")
        printLine(toHex(asBytes(key.point())));
    else
        printRaw(format == "c" ? key.c_array() : key.pem());
    if (key.has_warning())
        printNote(toText(key.warning()));
}

Result<> exportKey(Invocation& invocation, const ExportKeyArguments& arguments)
{
    return invocation.call(api::GetKey()).and_then([&](const api::GetKey::Reply& reply) -> Result<> {
        if (arguments.isNext && !reply.has_next())
            return fail(ErrorCode::Conflict, Text::tr("There is no next key. Prepare one first."));
        const api::SigningKey& key = arguments.isNext ? reply.next() : reply.key();
        if (arguments.format == "x509" || arguments.format == "csr")
            return exportDocument(invocation, arguments, key);
        printKey(invocation, key, arguments.format);
        return {};
    });
}

Result<> prepareKey(Invocation& invocation, const ImportKeyArguments& arguments)
{
    const auto request = requestWithKey<api::PrepareKey>(arguments);
    if (!request)
        return fail(request);
    return invocation.call(*request).map([&](const auto& reply) {
        printKey(invocation, reply.key(), "pem");
        printNote(Text::tr("Put this key in your devices. Then run `key check` on them, and at last `key switch`."));
    });
}

void addKeyStepCommands(Commands& commands, CLI::App& key)
{
    auto [preparing, source] =
        commands.add(key, "prepare", Text::tr("Begin to replace it in steps: make the next key"), prepareKey);
    addKeyOptions(preparing, source);
    addKeyJobCommands(commands, key);
    for (const bool discards : {false, true}) {
        auto [command, request] =
            commands.add<api::SettleKey>(key, discards ? "discard" : "switch",
                                         discards ? Text::tr("Keep the present key, and drop the next")
                                                  : Text::tr("Sign everything with the next key"),
                                         callAndPrintCounts);
        request.set_discard(discards);
        command.add_flag_callback(
            "--force", [&wanted = request] { wanted.set_force(true); }, help(Text::tr("Even if devices are cut off")));
    }
}

Result<> importKey(Invocation& invocation, const ImportKeyArguments& arguments)
{
    auto request = requestWithKey<api::ImportKey>(arguments);
    if (!request)
        return fail(request);
    request->set_replace(arguments.replace);
    return invocation.call(*request).map([&](const auto& reply) { printKey(invocation, reply.key(), "pem"); });
}

} // namespace

void addKeyCommands(Commands& commands)
{
    CLI::App& group = commands.group("key", Text::tr("The key that signs what devices are sent"));
    auto [exporting, exported] =
        commands.add(group, "export", Text::tr("Print the public key to put in devices"), exportKey);
    exporting
        .add_option("--format", exported.format,
                    help(Text::tr("PEM, the point in hex, a C array, a certificate or a signing request")))
        ->check(CLI::IsMember({"pem", "hex", "c", "x509", "csr"}));
    addTextOption(exporting, "--subject", exported.subject,
                  Text::tr("Of a new certificate or request, such as “CN=Meter NMS,O=City Power”"));
    exporting.add_flag("--next", exported.isNext, help(Text::tr("The key that is to replace it")));
    addKeyStepCommands(commands, group);
    auto [importing, arguments] =
        commands.add(group, "import", Text::tr("Sign with a P-256 private key of your own"), importKey);
    addKeyOptions(importing, arguments)->required();
    importing.add_flag("--replace", arguments.replace,
                       help(Text::tr("Even if devices have registered under the present key")));
    auto [certifying, certificate] =
        commands.add(group, "certificate", Text::tr("Keep a certificate for the key with it"), keepCertificate);
    certifying.add_option("file", certificate.file, help(Text::tr("In PEM or DER form")))->required();
    certifying.add_flag("--next", certificate.isNext, help(Text::tr("The key that is to replace it")));
}

} // namespace meshdeck::cli
