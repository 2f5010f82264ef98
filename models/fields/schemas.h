#pragma once

#include "models/api/fields.pb.h"
#include "models/protocol/csmp/tlv_types.h"

namespace meshdeck::fields {

/// Reads a .proto file with all that it imports. An import is looked for in `importFolders`, in the file's own folder
/// and in those above it, and last by its name alone beside the file. It reads the disk, so it is for clients.
[[nodiscard]] Result<api::VendorSchema> readSchema(const QString& path, const QStringList& importFolders = {});

[[nodiscard]] Result<csmp::TlvTypes> typesOf(const api::VendorSchema& schema);
/// Leaves out a schema that this version cannot read.
[[nodiscard]] std::vector<csmp::TlvTypes> typesOf(const api::ListSchemas::Reply& listed);

} // namespace meshdeck::fields
