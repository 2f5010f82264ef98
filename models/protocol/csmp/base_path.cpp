#include "models/protocol/csmp/base_path.h"

namespace meshdeck::csmp {
namespace {

std::vector<std::string_view> segmentsOf(std::string_view path)
{
    std::vector<std::string_view> segments;
    while (!path.empty()) {
        const std::size_t end = std::min(path.find('/'), path.size());
        if (end > 0)
            segments.push_back(path.substr(0, end));
        path.remove_prefix(std::min(end + 1, path.size()));
    }
    return segments;
}

bool countsForNothing(std::string_view segment)
{
    return segment.empty() || segment == ".";
}

} // namespace

std::vector<std::string_view> segmentsBelow(std::string_view basePath, const coap::Message& request)
{
    std::vector<std::string_view> path = request.values(coap::OptionNumber::UriPath);
    std::vector<std::string_view> base = segmentsOf(basePath);
    std::erase_if(path, countsForNothing);
    std::erase_if(base, countsForNothing);
    if (path.size() < base.size() || !std::equal(base.begin(), base.end(), path.begin()))
        return {};
    path.erase(path.begin(), path.begin() + std::ssize(base));
    return path;
}

std::string_view managerResourceOf(std::string_view basePath, const coap::Message& request)
{
    for (const std::string_view base : {basePath, std::string_view()}) {
        const std::vector<std::string_view> path = segmentsBelow(base, request);
        if (path.size() == 1 && (path.front() == "r" || path.front() == "c"))
            return path.front();
    }
    return {};
}

void moveBelow(std::string_view basePath, coap::Message& request)
{
    auto position = std::ranges::find(request.options, coap::OptionNumber::UriPath, &coap::Option::number);
    for (const std::string_view segment : segmentsOf(basePath))
        position = request.options.insert(position, {coap::OptionNumber::UriPath, toBytes(asBytes(segment))}) + 1;
}

} // namespace meshdeck::csmp
