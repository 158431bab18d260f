.PHONY: build install test lint

build:
	go build -o bin/ ./cmd/hamdec

install:
	go install ./cmd/hamdec

test:
	go test ./...

lint:
	@test -z "$$(gofmt -l .)" || { gofmt -d .; exit 1; }
	go vet ./...
	go tool staticcheck ./...
