#pragma once

#include "app/cli/framework/command.h"
#include "models/api/credentials.pb.h"

namespace meshdeck::cli {

/// The options with which a command is given keys.
struct CredentialArguments {
    std::map<std::string, std::optional<std::string>> values;

    void declare(CLI::App& command);
    /// One for each kind that was given.
    [[nodiscard]] Result<std::vector<api::Credential>> resolve() const;
};

/// For a message with the fields `proxy`, `dtls` and `oscore`.
template <typename Wish>
void declareRoute(CLI::App& command, Wish& wish)
{
    command.add_option("--proxy", *wish.mutable_proxy(), help(Text::tr("Go through this forward proxy")))
        ->type_name("URI")
        ->check(isUri());
    command.add_option("--dtls", *wish.mutable_dtls(), help(Text::tr("A stored credential for coaps://")))
        ->type_name("NAME");
    command.add_option("--oscore", *wish.mutable_oscore(), help(Text::tr("A stored OSCORE credential")))
        ->type_name("NAME");
}

} // namespace meshdeck::cli
