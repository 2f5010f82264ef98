#pragma once

#include "models/protocol/csmp/keys.h"
#include "models/traffic/record.h"

#include <QJsonObject>

namespace meshdeck::traffic {

/// What reading a packet depends on.
struct Keys {
    std::optional<csmp::PublicKey> signer;
    std::optional<csmp::PublicKey> nextSigner;
    api::GetTrafficKeys::Reply numbers;
    std::map<std::string, std::shared_ptr<const schc::Codec>> ruleSets;

    /// With the default numbers.
    Keys();
    explicit Keys(const api::GetTrafficKeys::Reply& reply);
};

/// One row of a packet's field tree. The rows are in order, each after its parent.
struct FieldRow {
    int depth = 0;
    QString name;
    QString value;
    /// In `Record::message()`, or else in the datagram. The size is 0 for what has no bytes of its own.
    std::size_t offset = 0;
    std::size_t size = 0;
    bool isInMessage = true;
};

std::vector<FieldRow> dissect(const Record& record, const Keys& keys);

/// The cells of a list.
struct PacketSummary {
    QString protocol;
    QString type;
    QString code;
    QString path;
    QString about;
    bool isTrouble = false;
};

PacketSummary briefOf(const Record& record);
/// What `decode --json` prints.
QJsonObject toJson(const Record& record, const Keys& keys);

} // namespace meshdeck::traffic
