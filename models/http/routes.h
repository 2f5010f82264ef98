#pragma once

#include "models/base/time.h"

#include <google/protobuf/message.h>

#include <span>
#include <string_view>

namespace meshdeck::http {

constexpr std::string_view basePath = "/api/v1/";
/// The one route that is no request of the service API.
constexpr std::string_view openApiPath = "openapi.json";

/// How the parameter `after` and the reply's `next` become a request's own way of paging.
enum class Paging {
    None,
    Devices, ///< By EID; by offset if the devices are in another order.
    Offset,
    EventLog, ///< By ID, in either direction.
};

struct RouteOptions {
    /// The request's field that the body stands for; empty for the whole request. A field of bytes takes the body as
    /// it is.
    std::string_view body;
    /// Values that the route sets, written as a query.
    std::string_view preset;
    Paging paging = Paging::None;
    std::string_view list; ///< With paging: the reply's field that has the rows.
};

/// One request of the service API as a method and a path. The request's declaration gives the rest.
struct Route : RouteOptions {
    std::string_view method;
    /// Below `basePath`. `{id}` is the request's field of that name, and `{name:plan.name}` names another field.
    std::string_view path;
    const google::protobuf::Message* request = nullptr;
    const google::protobuf::Message* reply = nullptr;
    Duration timeout{};

    [[nodiscard]] bool takesBody() const { return method != "GET" && method != "DELETE"; }
    [[nodiscard]] bool takesFile() const;
    /// 201 if it makes something, and otherwise 200.
    [[nodiscard]] int successStatus() const;

    template <typename Request>
    [[nodiscard]] bool isFor() const
    {
        return request->GetDescriptor() == Request::descriptor();
    }
};

[[nodiscard]] std::span<const Route> routes();

/// A segment of a route's path that stands for a value.
struct PathParameter {
    QString name;
    QString field;
};

[[nodiscard]] std::optional<PathParameter> pathParameterIn(const QString& segment);
/// From a path such as `plan.name`; null if there is no such field.
[[nodiscard]] const google::protobuf::FieldDescriptor* findField(const google::protobuf::Descriptor& type,
                                                                 const QString& path);

} // namespace meshdeck::http
