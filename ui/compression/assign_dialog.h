#pragma once

#include "models/views/rule_sets.h"

#include <QWidget>

namespace meshdeck::ui {

/// Without `eids` it asks for a group, a filter or the default.
void openAssignDialog(api::Client& client, const QString& ruleSet, const std::vector<std::uint64_t>& eids,
                      QWidget* parent);

} // namespace meshdeck::ui
