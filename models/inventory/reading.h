#pragma once

#include "models/api/inventory.pb.h"
#include "models/inventory/layout.h"
#include <map>

namespace meshdeck::inventory {

struct Problem {
    std::size_t row = 0;
    QString cause;
};

/// A sheet's rows, ready to be sent.
struct Reading {
    static constexpr std::size_t maxProblems = 1000;

    std::vector<api::ImportDevices> parts; ///< At least one. They lack only the ticket.
    std::size_t entries = 0;
    std::size_t rejected = 0;
    std::vector<Problem> problems; ///< The first of the rejected rows.
    /// Rows of routers that were passed over, by their device types. They do not speak CSMP, and have no EUI-64.
    std::map<QString, std::size_t> routers;

    /// The sentence that tells of those; empty if there are none.
    [[nodiscard]] QString noteOfRouters() const;
};

/// `onProgress` gets the share done now and then, and cancels by returning false.
Result<Reading> readEntries(const Sheet& sheet, const Layout& layout,
                            const std::function<bool(double)>& onProgress = {});

} // namespace meshdeck::inventory
