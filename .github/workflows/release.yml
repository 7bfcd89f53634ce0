name: Release

# Tags the version in packages/vitest-evals/package.json. The tags get a commit with the action's
# bundle, which main never holds.
on: workflow_dispatch

permissions:
  contents: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: .ci/run
      - run: npx -y pnpm@12 build && npx -y pnpm@12 tarballs
      - name: Tag the bundle and attach the tarballs
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tag="v$(node -p 'require("./packages/vitest-evals/package.json").version')"
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          git switch --detach
          git add --force packages/github-reporter/dist
          git commit --message "Release $tag"
          git tag "$tag"
          git push origin "$tag"
          if [[ "$tag" == *-* ]]; then
            gh release create "$tag" --prerelease --verify-tag --generate-notes tarballs/*.tgz
            exit
          fi
          git tag --force "${tag%%.*}"
          git push --force origin "${tag%%.*}"
          gh release create "$tag" --verify-tag --generate-notes tarballs/*.tgz
