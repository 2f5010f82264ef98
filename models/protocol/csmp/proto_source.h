#pragma once

#include "models/base/result.h"

#include <QStringList>

#include <google/protobuf/compiler/parser.h>
#include <google/protobuf/descriptor.pb.h>

namespace meshdeck::csmp {

/// A .proto file that has been parsed. Its names have not been looked up yet.
struct ProtoSource {
    google::protobuf::FileDescriptorProto file;
    google::protobuf::compiler::SourceLocationTable lines; ///< It points into `file`.

    /// The text is UTF-8, UTF-16 with a byte order mark, or an 8-bit encoding. An error names its line.
    [[nodiscard]] static Result<std::unique_ptr<ProtoSource>> parse(const std::string& name, const std::string& text);

    /// Drops what only code generators need: services, extensions, and all options that do not change the encoding.
    void keepOnlyTypes();
    /// The pool must have the files that it imports. An error names its line.
    [[nodiscard]] Result<const google::protobuf::FileDescriptor*> buildIn(google::protobuf::DescriptorPool& pool) const;
};

} // namespace meshdeck::csmp
