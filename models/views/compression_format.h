#pragma once

#include "models/api/compression.pb.h"
#include "models/protocol/schc/check.h"
#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/learn.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

/// SCHC in words, for the console and the command line.

Fact rowOf(const schc::Finding& finding);
/// Such as “Sensors, 3 devices”.
QString usersOf(const api::RuleSetSummary& set);

QStringList partHeader();
Fact rowOf(const schc::Explained& part);
/// For each rule, the size that it gives or why it does not match: the best first.
std::vector<Fact> trialsOf(const schc::Codec& codec, schc::Direction direction, ByteView packet);

std::vector<Fact> factsOf(const schc::Outcome& outcome);

/// After the key and the name.
QStringList savingHeader();
Fact rowOf(const api::Saving& saving);
QString summaryOf(const api::GetSavings::Reply& savings);
/// Empty if nothing has failed.
QString failuresOf(const api::GetSavings::Reply& savings);

} // namespace meshdeck::views
