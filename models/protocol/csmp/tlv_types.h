#pragma once

#include "models/protocol/csmp/tlv.h"

#include <QStringList>

#include <map>
#include <memory>

namespace google::protobuf {
class Descriptor;
}

namespace meshdeck::csmp {

/// The contents of .proto files, by the names under which they import each other.
using ProtoFiles = std::map<std::string, std::string>;

/// The message types of some TLVs, which were read from .proto files while the program runs. Copies share them.
class TlvTypes {
public:
    static constexpr std::size_t maxFiles = 64;
    static constexpr std::size_t maxBytes = 1 << 20;

    /// Those of tlvs.proto, with what only Cisco publishes.
    [[nodiscard]] static const TlvTypes& builtIn();

    /// A device maker's. `messages` names the type of each TLV, with or without its package. An import that is missing
    /// is only an error if one of its types is needed, so a file that has nanopb's options loads without nanopb.
    [[nodiscard]] static Result<TlvTypes> load(const std::string& mainFile, const ProtoFiles& files,
                                               const std::map<TlvId, QString>& messages = {});

    [[nodiscard]] const std::map<TlvId, const google::protobuf::Descriptor*>& all() const { return m_types; }
    /// The full names of the messages in the files, those of the main file first.
    [[nodiscard]] const QStringList& messageNames() const { return m_names; }
    /// Null if the TLV is none of these. The value keeps its type alive.
    [[nodiscard]] std::shared_ptr<google::protobuf::Message> newValue(const TlvId& id) const;

private:
    struct Pool;

    TlvTypes();
    [[nodiscard]] static TlvTypes readBuiltIn();
    [[nodiscard]] Result<> bind(const TlvId& id, const QString& message);

    std::shared_ptr<Pool> m_pool;
    std::map<TlvId, const google::protobuf::Descriptor*> m_types;
    QStringList m_names;
};

/// The names of the files that this one imports.
[[nodiscard]] Result<std::vector<std::string>> importsOf(const std::string& name, const std::string& text);

} // namespace meshdeck::csmp
