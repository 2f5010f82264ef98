#pragma once

#include "app/cli/framework/command.h"
#include "models/api/inventory.pb.h"

namespace meshdeck::cli {

/// The options with which a command is told its devices.
struct SelectionArguments {
    std::vector<std::string> eids;
    std::optional<std::string> filter;
    std::string view;

    /// `isRequired` keeps a command that changes something from meaning every device by default.
    void declare(CLI::App& command, bool isRequired, bool takesEids = true);
    Result<api::Selection> resolve(Invocation& invocation) const;
};

} // namespace meshdeck::cli
