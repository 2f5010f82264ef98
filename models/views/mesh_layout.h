#pragma once

#include "models/api/watch.pb.h"

#include <QPointF>
#include <QSet>

#include <vector>

namespace meshdeck::views {

/// Where the nodes of a mesh are drawn, within about -1 to 1 on both axes.
struct MeshLayout {
    struct Spot {
        QPointF at;
        bool isShown = false;
        bool isCollapsed = false;
        int hops = 1;
        std::uint32_t descendants = 0;
    };

    std::vector<Spot> spots; ///< By node.
    int rings = 0;

    /// The border router is in the middle, and each hop is a ring. A subtree gets an angle by its leaves.
    static MeshLayout tree(const api::GetMesh::Reply& mesh, const QSet<QString>& collapsed);
};

} // namespace meshdeck::views
