#pragma once

#include "app/cli/command.h"
#include "models/api/credentials.pb.h"

namespace meshdeck::cli {

/// The options with which a command is given keys.
struct CredentialArguments {
    std::map<std::string, std::optional<std::string>> values;

    void declare(CLI::App& command);
    /// One for each kind that was given.
    [[nodiscard]] Result<std::vector<api::Credential>> resolve() const;
};

} // namespace meshdeck::cli
