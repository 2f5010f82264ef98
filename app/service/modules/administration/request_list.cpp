#include "app/service/modules/administration/administration.h"

#include "app/service/runtime/requests.h"

namespace meshdeck::service {

void addRequestList(Runtime& runtime)
{
    addQuery<api::ListRequests>(runtime, api::Token::VIEWER, "Lists every request, with its role and description.",
                                [&runtime](const auto&, const ReadView&) {
                                    api::ListRequests::Reply reply;
                                    for (const RequestDeclaration& declared : runtime.requests()) {
                                        api::ListRequests::Request& request = *reply.add_requests();
                                        request.set_method(declared.method);
                                        request.set_role(declared.role);
                                        request.set_description(declared.description);
                                        request.set_topic(declared.topic.toStdString());
                                        request.set_audited(declared.isAudited);
                                    }
                                    return reply;
                                });
}

} // namespace meshdeck::service
