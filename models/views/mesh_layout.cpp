#include "models/views/mesh_layout.h"

#include "models/base/text.h"

#include <cmath>
#include <numbers>

namespace meshdeck::views {

MeshLayout MeshLayout::tree(const api::GetMesh::Reply& mesh, const QSet<QString>& collapsed)
{
    const auto size = static_cast<std::size_t>(mesh.nodes_size());
    const auto parentOf = [&](std::size_t index) { // The border router comes after the last node.
        const api::GetMesh::Node& node = mesh.nodes(static_cast<int>(index));
        return node.has_parent() && node.parent() < index ? node.parent() : size;
    };
    MeshLayout layout{std::vector<Spot>(size + 1)};
    std::vector<Spot>& spots = layout.spots;
    spots.back() = {.isShown = true, .hops = 0};
    for (std::size_t index = 0; index < size; ++index) {
        const Spot& parent = spots[parentOf(index)];
        spots[index] = {{},
                        parent.isShown && !parent.isCollapsed,
                        !collapsed.isEmpty() && collapsed.contains(toText(mesh.nodes(static_cast<int>(index)).eid())),
                        parent.hops + 1};
        layout.rings = std::max(layout.rings, spots[index].isShown ? spots[index].hops : 0);
    }

    std::vector<double> widths(size + 1);
    for (std::size_t index = size; index-- > 0;) {
        spots[parentOf(index)].descendants += spots[index].descendants + 1;
        if (!spots[index].isShown)
            continue;
        // An inner ring is shorter, so a leaf there needs a wider angle for the same room.
        widths[index] = std::max(widths[index], std::sqrt(static_cast<double>(layout.rings) / spots[index].hops));
        widths[parentOf(index)] += widths[index];
    }
    std::vector<double> next(size + 1);
    for (std::size_t index = 0; index < size; ++index) {
        next[index] = next[parentOf(index)];
        next[parentOf(index)] += widths[index];
        const double angle = 2 * std::numbers::pi * (next[index] + widths[index] / 2) / widths.back();
        spots[index].at = QPointF(std::sin(angle), -std::cos(angle)) * (spots[index].hops + 1.0) / (layout.rings + 1);
    }
    spots.pop_back();
    return layout;
}

} // namespace meshdeck::views
