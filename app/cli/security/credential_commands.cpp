#include "app/cli/framework/credential_arguments.h"
#include "app/cli/security/security.h"
#include "models/base/bytes.h"
#include "models/views/path_format.h"

namespace meshdeck::cli {
namespace {

struct KeyOption {
    enum class Form { Plain, Hex, File };
    const char* name;
    api::Credential::Kind kind;
    Form form;
    std::string* (api::Credential::*field)();
    QString description;
};

std::vector<KeyOption> keyOptions()
{
    using enum KeyOption::Form;
    return {{"--identity", api::Credential::PSK, Plain, &api::Credential::mutable_identity,
             Text::tr("DTLS: the identity of a pre-shared key")},
            {"--psk", api::Credential::PSK, Plain, &api::Credential::mutable_psk, Text::tr("DTLS: that key, as text")},
            {"--psk-hex", api::Credential::PSK, Hex, &api::Credential::mutable_psk, Text::tr("DTLS: that key, in hex")},
            {"--ca", api::Credential::CERTIFICATE, File, &api::Credential::mutable_authority,
             Text::tr("DTLS: who must have signed the server's certificate")},
            {"--cert", api::Credential::CERTIFICATE, File, &api::Credential::mutable_certificate,
             Text::tr("DTLS: a certificate to show the server")},
            {"--key", api::Credential::CERTIFICATE, File, &api::Credential::mutable_private_key,
             Text::tr("DTLS: its private key")},
            {"--secret", api::Credential::OSCORE, Hex, &api::Credential::mutable_master_secret,
             Text::tr("OSCORE: the master secret")},
            {"--salt", api::Credential::OSCORE, Hex, &api::Credential::mutable_master_salt,
             Text::tr("OSCORE: the master salt")},
            {"--id-context", api::Credential::OSCORE, Hex, &api::Credential::mutable_id_context,
             Text::tr("OSCORE: the ID context")},
            {"--sender-id", api::Credential::OSCORE, Hex, &api::Credential::mutable_sender_id,
             Text::tr("OSCORE: this side's ID")},
            {"--recipient-id", api::Credential::OSCORE, Hex, &api::Credential::mutable_recipient_id,
             Text::tr("OSCORE: the other side's ID")}};
}

struct NewCredential {
    api::Credential use;
    CredentialArguments keys;
};

Result<> addCredential(Invocation& invocation, const NewCredential& arguments)
{
    const auto given = arguments.keys.resolve();
    if (!given)
        return fail(given);
    if (given->size() != 1)
        return fail(Text::tr("Give one of: --identity with --psk, --ca, or --secret with the IDs."));
    api::SaveCredential request;
    *request.mutable_credential() = given->front();
    request.mutable_credential()->MergeFrom(arguments.use);
    return callAndPrintCounts(invocation, request);
}

} // namespace

void CredentialArguments::declare(CLI::App& command)
{
    for (const KeyOption& option : keyOptions()) {
        auto* added = command.add_option_function<std::string>(
            option.name, [&value = values[option.name]](const std::string& text) { value = text; },
            help(option.description));
        added->type_name(std::array{"TEXT", "HEX", "FILE"}[static_cast<std::size_t>(option.form)])
            ->group(help(Text::tr("Keys")));
        if (option.form == KeyOption::Form::Hex)
            added->check(isHex());
    }
}

Result<std::vector<api::Credential>> CredentialArguments::resolve() const
{
    std::vector<api::Credential> credentials;
    for (const KeyOption& option : keyOptions()) {
        const std::optional<std::string>& given = values.at(option.name);
        if (!given)
            continue;
        const Result<std::string> value =
            option.form == KeyOption::Form::File
                ? readFile(*given, 32 << 10)
                : (option.form == KeyOption::Form::Hex ? std::string(asText(*fromHex(*given))) : *given);
        if (!value)
            return fail(value);
        if (credentials.empty() || credentials.back().kind() != option.kind)
            credentials.emplace_back().set_kind(option.kind);
        *(credentials.back().*option.field)() = *value;
    }
    if (credentials.size() > 1 && credentials[1].kind() == api::Credential::CERTIFICATE)
        return fail(Text::tr("DTLS takes a pre-shared key or certificates, not both."));
    return credentials;
}

void addCredentialCommands(Commands& commands)
{
    CLI::App& group = commands.group("credentials", Text::tr("Keys for DTLS and OSCORE"));
    auto [add, added] = commands.add(group, "add", Text::tr("Store one under a name"), addCredential);
    add.add_option("name", *added.use.mutable_name())->required();
    add.add_flag_callback(
        "--accept", [&use = added.use] { use.set_accept(true); }, help(Text::tr("Let clients use it at this service")));
    add.add_option("--proxy-for", *added.use.mutable_proxy_for(),
                   help(Text::tr("Let the proxy use it for servers in these networks")))
        ->type_name("NETWORKS");
    added.keys.declare(add);
    addGroupKeyCommands(commands, group);

    commands.add(group, "list", Text::tr("List them, without their secrets"), [](Invocation& invocation) {
        return invocation.call(api::ListCredentials()).map([&](const api::ListCredentials::Reply& reply) {
            TextTable table({Text::tr("NAME"), Text::tr("KIND"), Text::tr("IDENTITY"), Text::tr("USE")});
            for (const api::Credential& credential : reply.credentials())
                table.add(views::factOf(credential).cells);
            if (invocation.json)
                printJson(toJsonArray(reply.credentials()));
            else
                table.print();
        });
    });
    auto [remove, removed] =
        commands.add<api::RemoveCredential>(group, "remove", Text::tr("Remove one"), callAndPrintCounts);
    remove.add_option("name", *removed.mutable_name())->required();
}

} // namespace meshdeck::cli
