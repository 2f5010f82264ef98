#include "app/cli/administration/administration.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/api/access.pb.h"
#include "models/api/cluster.pb.h"
#include "models/api/roles.h"
#include "models/base/text.h"
#include "models/views/deployment_format.h"

namespace meshdeck::cli {
namespace {

template <typename Items>
void printList(const Invocation& invocation, const QStringList& header, const Items& items)
{
    QStringList capitals;
    for (const QString& title : header)
        capitals << title.toUpper();
    TextTable table(capitals);
    for (const auto& item : items)
        table.add(views::factOf(item).cells);
    if (invocation.json)
        printJson(toJsonArray(items));
    else
        table.print();
}

Result<> listTokens(Invocation& invocation)
{
    return invocation.call(api::ListTokens()).map([&](const auto& reply) {
        printList(invocation, views::tokenColumns(), reply.tokens());
    });
}

Result<> createToken(Invocation& invocation, const api::CreateToken& request)
{
    return invocation.call(request).map([&](const api::CreateToken::Reply& reply) {
        if (invocation.json)
            printJson(messageToJson(reply));
        else
            printLine(toText(reply.secret()));
        printNote(Text::tr("Keep the token: it is never shown again."));
    });
}

Result<> listServices(Invocation& invocation)
{
    return invocation.call(api::ListMembers()).map([&](const auto& reply) {
        printList(invocation, views::memberColumns(), reply.members());
        if (reply.members().empty())
            printNote(Text::tr("Only services on PostgreSQL are listed."));
    });
}

void addTokenCommands(Commands& commands)
{
    CLI::App& tokens = commands.group("tokens", Text::tr("Who may use the service from another machine"));
    commands.add(tokens, "list", Text::tr("List them"), listTokens);
    auto [creating, wanted] = commands.add(tokens, "create", Text::tr("Make a token, and print it once"), createToken);
    creating.add_option("name", *wanted.mutable_name(), help(Text::tr("Whose it is, for the audit trail")))->required();
    creating
        .add_option_function<std::string>(
            "--role",
            [&request = wanted](const std::string& name) {
                api::Token::Role role{};
                api::Token::Role_Parse(toText(name).toUpper().toStdString(), &role);
                request.set_role(role);
            },
            help(Text::tr("What it may do")))
        ->required()
        ->check(CLI::IsMember({"viewer", "operator", "admin"}));
    auto [revoking, revoked] = commands.add<api::RevokeToken>(
        tokens, "revoke", Text::tr("End a token and its connections"), callAndPrintCounts);
    revoking.add_option("name", *revoked.mutable_name())->required();
}

} // namespace

void addDeploymentCommands(Commands& commands)
{
    addTokenCommands(commands);

    CLI::App& services = commands.group("services", Text::tr("The services that share a PostgreSQL database"));
    commands.add(services, "list", Text::tr("List them"), listServices);
    for (const auto& [action, description] :
         {std::pair(api::ControlMember::DRAIN, Text::tr("Redirect its devices to the others")),
          {api::ControlMember::RESUME, Text::tr("Let it have devices again")},
          {api::ControlMember::FORGET, Text::tr("Take a stopped one off the list")}}) {
        auto [command, request] = commands.add<api::ControlMember>(
            services, toText(api::ControlMember::Action_Name(action)).toLower().toStdString(), description,
            callAndPrintCounts);
        request.set_action(action);
        command.add_option("name", *request.mutable_name())->required();
    }
}

} // namespace meshdeck::cli
